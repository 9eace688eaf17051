package tutorial.flinksql.faker;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.datafaker.Faker;
import org.apache.flink.table.api.ValidationException;
import tutorial.flinksql.guard.Limits;

/**
 * Text with directives such as #{Name.firstName} or #{number.numberBetween '1','9'}. Datafaker's
 * own evaluator calls any method that an expression names, so it never sees a learner's text.
 */
final class Expression {
    private static final int MAX_LENGTH = 4_000;
    private static final Pattern NAME = Pattern.compile("\\s*([A-Za-z][\\w.]*)\\s*");
    /** An argument ends at a quote that a comma or the closing brace follows, so it may hold quotes itself. */
    private static final Pattern ARGUMENT = Pattern.compile("'(.*?)'\\s*(?:,\\s*(?=')|(?=\\)?\\s*}))", Pattern.DOTALL);
    /** flink-faker's manual has a stray parenthesis before the brace, and tables copied from it abound. */
    private static final Pattern END = Pattern.compile("\\)?\\s*}");

    private final List<Function<Faker, Object>> parts = new ArrayList<>();

    Expression(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new ValidationException("An expression may be " + MAX_LENGTH + " characters long at most.");
        }
        int position = 0;
        while (position < text.length()) {
            int opening = text.indexOf("#{", position);
            if (opening == position) {
                position = readDirective(text, position + 2);
            } else {
                String literal = text.substring(position, opening < 0 ? text.length() : opening);
                parts.add(faker -> literal);
                position += literal.length();
            }
        }
    }

    String evaluate(Faker faker) {
        StringBuilder value = new StringBuilder();
        for (Function<Faker, Object> part : parts) {
            value.append(part.apply(faker));
            Limits.GENERATED_LENGTH.check("The value", value.length());
        }
        return value.toString();
    }

    /** Returns the position after the directive's closing brace. */
    private int readDirective(String text, int start) {
        Matcher matcher = NAME.matcher(text).region(start, text.length());
        if (!matcher.lookingAt()) {
            throw malformed();
        }
        String name = matcher.group(1);
        int position = matcher.end();
        List<String> arguments = new ArrayList<>();
        while (matcher.usePattern(ARGUMENT).region(position, text.length()).lookingAt()) {
            arguments.add(matcher.group(1));
            position = matcher.end();
        }
        if (!matcher.usePattern(END).region(position, text.length()).lookingAt()) {
            throw malformed();
        }
        parts.add(Directives.compile(name, arguments));
        return matcher.end();
    }

    private static ValidationException malformed() {
        return new ValidationException("Write a directive as #{Provider.method} or #{Provider.method ''1'',''2''}: "
                + "each argument in doubled quotes, commas between them, and a closing brace.");
    }
}
