package dev.boxproof.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command that the arguments name, and runs it. */
final class Commands implements Callable<Integer> {
  static final List<String> NAMES =
      List.of("verify", "check", "range", "relax", "optimize", "paper", "audit");

  private final List<String> args;
  private final Terminal terminal;

  Commands(List<String> args, Terminal terminal) {
    this.args = args;
    this.terminal = terminal;
  }

  private static Subcommand create(String name) {
    return switch (name) {
      case "verify" -> new VerifyCommand();
      case "check" -> new CheckCommand();
      case "range" -> new RangeCommand();
      case "relax" -> new RelaxCommand();
      case "optimize" -> new OptimizeCommand();
      case "paper" -> new PaperCommand();
      case "audit" -> new AuditCommand();
      default -> throw new IllegalArgumentException("there is no command " + name);
    };
  }

  @Command(
      name = "boxproof",
      synopsisSubcommandLabel = "COMMAND",
      description = "Proves or refutes inequalities, convexity and relaxations over the reals.",
      footer = {
        "%nExample:",
        "  boxproof verify -e 'var x in [0, 1]; claim exp(x) >= 1 + x'",
        "%nExit codes: 0 all proved, 1 something refuted, 2 bad input or usage,",
        "3 something unknown and nothing refuted, 70 internal error."
      })
  static final class Root {
    @Option(
        names = {"-h", "--help"},
        usageHelp = true,
        description = "Show this help; after a command, show that command's.")
    boolean help;

    @Option(
        names = {"-V", "--version"},
        versionHelp = true,
        description = "Show the version.")
    boolean version;
  }

  @Override
  public Integer call() {
    int status = run();
    if (!terminal.finish() && status == ExitCode.SUCCESS.status()) {
      terminal.err().println("boxproof: standard output could not be written");
      return ExitCode.BAD_INPUT.status();
    }
    return status;
  }

  private int run() {
    Optional<VerifyCommand> plain = PlainVerify.read(args);
    if (plain.isPresent()) {
      plain.get().attach(terminal);
      return plain.get().call();
    }
    // Describing a command to picocli is a good part of start-up, so only the one named is.
    if (!args.isEmpty() && NAMES.contains(args.get(0))) {
      CommandLine parser = command(args.get(0)).setCommandName("boxproof " + args.get(0));
      return execute(parser, args.subList(1, args.size()));
    }
    return execute(allCommands(), args);
  }

  private int execute(CommandLine parser, List<String> arguments) {
    parser.setOut(terminal.out()).setErr(terminal.err());
    try {
      ParseResult parsed = parser.parseArgs(arguments.toArray(new String[0]));
      if (arguments.isEmpty() && parser.getCommand() instanceof Root) {
        parser.usage(terminal.err());
        return ExitCode.BAD_INPUT.status();
      }
      return new RunLast().execute(parsed);
    } catch (ParameterException e) {
      String name = e.getCommandLine().getCommandSpec().qualifiedName();
      terminal.err().println(name + ": " + e.getMessage());
      UnmatchedArgumentException.printSuggestions(e, terminal.err());
      terminal.err().println("Try '" + name + " --help'.");
      return ExitCode.BAD_INPUT.status();
    } catch (ExecutionException e) {
      terminal.internalError(Objects.requireNonNullElse(e.getCause(), e));
      return ExitCode.INTERNAL_ERROR.status();
    }
  }

  private CommandLine command(String name) {
    Subcommand command = create(name);
    command.attach(terminal);
    return parserOf(command);
  }

  static CommandLine parserOf(Subcommand command) {
    CommandLine parser = new CommandLine(command);
    parser.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
    return parser
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setPosixClusteredShortOptionsAllowed(false)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setUnmatchedOptionsArePositionalParams(command.takesFormula());
  }

  private CommandLine allCommands() {
    CommandLine root = new CommandLine(new Root()).setExpandAtFiles(false);
    String version = Main.class.getPackage().getImplementationVersion();
    root.getCommandSpec().version("boxproof " + Objects.requireNonNullElse(version, "unpackaged"));
    for (String name : NAMES) {
      root.addSubcommand(name, command(name));
    }
    CommandLine completion = new CommandLine(new AutoComplete.GenerateCompletion());
    completion
        .getCommandSpec()
        .usageMessage()
        .description("Print a completion script for bash and zsh.")
        .footer("%nExample:", "  source <(boxproof completion)");
    return root.addSubcommand("completion", completion).addSubcommand(new HelpCommand());
  }
}
