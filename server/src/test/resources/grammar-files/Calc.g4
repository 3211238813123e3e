grammar Calc;
options { language = Java; }
tokens { BANG }
@members { int depth; /* } */ }
file : line* EOF ;
line returns [int n] : (name=ID '=')? e ';' { depth++; } | '#' ~';'+ ';' ;
e : <assoc=right> e '^' e # Power
  | e BANG                # Factorial
  | '-' e                 # Minus
  | e op=('+' | '-') e    # Sum
  | {depth < 9}? '(' e ')' # Group
  | NUM                   # Number
  ;
PLUS : '+' ;
NUM : [0-9]+ ;
ID : [a-z\]]+ ;
WS : [ \t\r\n]+ -> skip ;
