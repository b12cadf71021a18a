// The twin of the JMH benchmark, in Boost.Interval at its fastest: the rounding mode is set once
// ("unprotected"), nothing is checked, and the gradient is written by hand.
// Prints a line for each workload: its name, mean CPU ns per box, and the enclosures' total width.
#include <boost/numeric/interval.hpp>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <vector>

namespace lib = boost::numeric::interval_lib;
using Protected = boost::numeric::interval<
    double, lib::policies<lib::save_state<lib::rounded_transc_opp<double>>, lib::checking_base<double>>>;
using I = lib::unprotect<Protected>::type;

constexpr int BOXES = 16384;

static double spread(const I& x) { return x.upper() - x.lower(); }

static double goldsteinPrice(const I* box) {
  const I &x = box[0], &y = box[1];
  const I xx = square(x), xy = x * y, yy = square(y);
  const I a = 1.0 + square(x + y + 1.0) * (19.0 - 14.0 * x + 3.0 * xx - 14.0 * y + 6.0 * xy + 3.0 * yy);
  const I b = 30.0 + square(2.0 * x - 3.0 * y) * (18.0 - 32.0 * x + 12.0 * xx + 48.0 * y - 36.0 * xy + 27.0 * yy);
  return spread(a * b);
}

// The constants are the nearest doubles, which saves Boost the work of enclosing the decimals.
static double hartmann6Gradient(const I* x) {
  static const double c[4] = {1, 1.2, 3, 3.2};
  static const double a[4][6] = {{10, 3, 17, 3.5, 1.7, 8}, {0.05, 10, 17, 0.1, 8, 14},
                                 {3, 3.5, 1.7, 10, 17, 8}, {17, 8, 0.05, 10, 0.1, 14}};
  static const double p[4][6] = {{0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886},
                                 {0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991},
                                 {0.2348, 0.1451, 0.3522, 0.2883, 0.3047, 0.665},
                                 {0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381}};
  I f, gradient[6];
  for (int i = 0; i < 4; i++) {
    I offset[6], exponent;
    for (int j = 0; j < 6; j++) {
      offset[j] = x[j] - p[i][j];
      exponent += a[i][j] * square(offset[j]);
    }
    const I term = c[i] * exp(-exponent);
    f -= term;
    for (int j = 0; j < 6; j++) gradient[j] += (2 * a[i][j]) * (term * offset[j]);
  }
  double total = spread(f);
  for (const I& partial : gradient) total += spread(partial);
  return total;
}

static std::vector<I> randomBoxes(int dimension, double from, double to) {
  std::vector<I> sides;
  uint64_t seed = 1;
  for (int box = 0; box < BOXES; box++) {
    const double width = std::ldexp(to - from, -1 - box % 10);
    for (int v = 0; v < dimension; v++) {
      seed = seed * 6364136223846793005u + 1442695040888963407u;
      const double lower = from + (to - from - width) * std::ldexp(double(seed >> 11), -53);
      sides.emplace_back(lower, lower + width);
    }
  }
  return sides;
}

template <double (*enclose)(const I*)>
static void measure(const char* name, int dimension, double from, double to, double seconds) {
  const std::vector<I> sides = randomBoxes(dimension, from, to);
  volatile double result = 0;
  long passes = 0;
  double elapsed = 0;
  for (const std::clock_t start = std::clock(); elapsed < seconds;
       elapsed = double(std::clock() - start) / CLOCKS_PER_SEC) {
    Protected::traits_type::rounding upward;
    double total = 0;
    for (int box = 0; box < BOXES; box++) total += enclose(&sides[box * dimension]);
    result = total;
    passes++;
  }
  std::printf("%s %.2f %.17g\n", name, 1e9 * elapsed / passes / BOXES, result);
}

int main(int argc, char** argv) {
  const double seconds = argc > 1 ? std::atof(argv[1]) : 5;
  measure<goldsteinPrice>("goldstein-price", 2, -2, 2, seconds);
  measure<hartmann6Gradient>("hartmann6-gradient", 6, 0, 1, seconds);
}
