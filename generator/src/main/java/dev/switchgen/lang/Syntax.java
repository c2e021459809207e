package dev.switchgen.lang;

import dev.switchgen.lang.grammar.DescriptionLexer;
import dev.switchgen.lang.grammar.DescriptionParser;
import dev.switchgen.spec.Diagnostic;
import dev.switchgen.spec.Diagnostics;
import dev.switchgen.spec.Position;
import dev.switchgen.spec.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Runs the ANTLR parser over one text, and words its complaints for a user. */
final class Syntax extends BaseErrorListener {
  private static final int DEEPEST = 32;

  private final Source source;
  private final Diagnostics diagnostics;

  /** One syntax error a line: the rest would be its echoes. */
  private final Set<Integer> badLines = new HashSet<>();

  Syntax(Source source, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
  }

  DescriptionParser parser() {
    DescriptionParser parser =
        new DescriptionParser(new CommonTokenStream(new ListTokenSource(tokens())));
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.removeErrorListeners();
    parser.addErrorListener(this);
    return parser;
  }

  /** Whether a syntax error was reported on any line from the one token to the other. */
  boolean damaged(Token from, @Nullable Token to) {
    int last = to == null ? Integer.MAX_VALUE : to.getLine();
    return badLines.stream().anyMatch(line -> line >= from.getLine() && line <= last);
  }

  Position position(Token from, Token to) {
    int length = Math.max(1, to.getStopIndex() - from.getStartIndex() + 1);
    return source.position(from.getLine(), from.getCharPositionInLine() + 1, length);
  }

  Position after(Token token) {
    int column = token.getCharPositionInLine() + token.getText().length() + 1;
    return source.position(token.getLine(), column, 1);
  }

  private List<Token> tokens() {
    DescriptionLexer lexer = new DescriptionLexer(CharStreams.fromString(source.text()));
    lexer.removeErrorListeners();
    List<Token> tokens = new ArrayList<>();
    int depth = 0;
    Token token;
    do {
      token = lexer.nextToken();
      switch (token.getType()) {
        case DescriptionLexer.STRAY -> report(token, stray(token.getText()));
        case DescriptionLexer.OPEN_STRING -> report(token, "this string has no closing `\"`");
        case DescriptionLexer.OPEN_COMMENT -> report(token, "this comment has no closing `*/`");
        default -> tokens.add(token);
      }
      depth = Math.max(0, depth + nesting(token.getText()));
      if (depth > DEEPEST) {
        diagnostics.error("", position(token, token), "nested more than " + DEEPEST + " deep");
        diagnostics.throwIfErrors();
      }
    } while (token.getType() != Token.EOF);
    return tokens;
  }

  private static int nesting(String text) {
    return switch (text) {
      case "{", "[", "(" -> 1;
      case "}", "]", ")" -> -1;
      default -> 0;
    };
  }

  private static String stray(String text) {
    int c = text.codePointAt(0);
    String way =
        switch (c) {
          case ':' -> "write `name = value;`";
          case '\'', '\u2018', '\u2019', '\u201c', '\u201d' -> "strings stand in plain \"quotes\"";
          default -> "remove it, or put the text in \"quotes\"";
        };
    String shown = c > ' ' && c < 0x7f ? Diagnostic.quote(text) : "U+%04X".formatted(c);
    return "unexpected character " + shown + "; " + way;
  }

  private void report(Token token, String message) {
    if (badLines.add(token.getLine())) {
      diagnostics.error("", position(token, token), message);
    }
  }

  @Override
  public void syntaxError(
      Recognizer<?, ?> recognizer,
      Object offending,
      int line,
      int column,
      String message,
      @Nullable RecognitionException cause) {
    Parser parser = (Parser) recognizer;
    Token token = (Token) offending;
    String found =
        token.getType() == Token.EOF ? "the end of the text" : Diagnostic.quote(token.getText());
    if (token.getType() == Token.EOF && token.getTokenIndex() > 0) {
      token = parser.getTokenStream().get(token.getTokenIndex() - 1);
    }
    report(token, "expected " + expected(parser, cause) + ", but found " + found);
  }

  private static String expected(Parser parser, @Nullable RecognitionException cause) {
    int rule = parser.getContext().getRuleIndex();
    if (cause instanceof NoViableAltException && rule == DescriptionParser.RULE_entry) {
      return "`name = value;` or `name word { ... }`";
    }
    if (rule == DescriptionParser.RULE_file) {
      return "a design, such as `fabric name { ... }`";
    }
    IntervalSet types = parser.getExpectedTokens();
    List<String> words = new ArrayList<>();
    if (types.contains(DescriptionLexer.STRING)) {
      words.add("a value");
    } else if (types.contains(DescriptionLexer.WORD)) {
      words.add("a name");
    } else if (types.contains(DescriptionLexer.INT)) {
      words.add("a whole number");
    }
    for (int type : types.toList()) {
      String literal = parser.getVocabulary().getLiteralName(type);
      if (literal != null && !literal.equals("'['")) {
        words.add(literal.replace('\'', '`'));
      }
    }
    return words.isEmpty() ? "nothing more" : Spelling.oneOf(words);
  }
}
