// Blocks, `name = value;` and values. Which names and words exist is for the option tables to say.
grammar Description;

options { caseInsensitive = true; }

file : design* EOF ;

// The parts marked optional here are required. The reader reports them as missing, with a better
// message than the parser's, and carries on.
design : kind=WORD name=WORD? body ';'? ;

body : '{' entry* '}' ;

entry
  : key=WORD '=' value end=';'?                                      # assignment
  | key=WORD (label=WORD | label=INT ('..' high=INT)?)? body ';'?  # block
  ;

lone : value EOF ;

value
  : low=INT '..' high=INT                   # range
  | INT                                     # integer
  | REAL                                    # real
  | STRING                                  # text
  | '[' (value (',' value)* ','?)? ']'      # list
  | WORD '(' value (',' value)* ','? ')'    # call
  | WORD body?                              # word
  ;

REAL : '-'? [0-9] [0-9_]* '.' [0-9]+ ;
INT : '-'? [0-9] [0-9a-z_]* ;
WORD : [a-z_] [a-z0-9_]* ;
STRING : '"' ('\\' ~[\n] | ~["\\\n])* '"' ;

SPACE : [ \t\n\f\u00A0\uFEFF]+ -> skip ;
LINE_COMMENT : ('//' | '#') ~[\n]* -> skip ;
BLOCK_COMMENT : '/*' .*? '*/' -> skip ;

OPEN_STRING : '"' ('\\' ~[\n] | ~["\\\n])* ;
OPEN_COMMENT : '/*' (~[*] | '*'+ ~[*/])* '*'* EOF ;
STRAY : . ;
