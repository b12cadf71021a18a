optimal solution; objective 5.99999997

Options
3
1
1
0
2
0
2
2
1.99999999
0
objno 0 0
