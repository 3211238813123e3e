%{
#include <stdio.h> /* } */
%}
%union { int n; }
%token <n> NUM "number" END 0
%type <n> exp
%nonassoc '<'
%left '+' '-'
%right '^'
%precedence NEG
%expect 0
%%
input : %empty | input line ;
line : '\n' | exp { puts("}"); } '\n' | error '\n' ;
exp[r] : "number"
  | exp '<' exp | exp '+' exp { $r = $1 + $3; } | exp '^' exp
  | '-' exp %prec NEG // minus
  | '(' exp ')'
  ;
%%
int main(void) { return yyparse(); }
