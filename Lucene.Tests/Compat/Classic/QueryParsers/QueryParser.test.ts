import fc from 'fast-check';
import {
  MultiFieldQueryParser,
  ParseException,
  Query,
  QueryParser,
  StandardAnalyzer,
} from '../../../../Lucene.Compat/Classic';

const analyzer = new StandardAnalyzer();

test('any text gives a query or a documented exception', () => {
  const pieces = [...'  ()[]{}"~^*?:+-!\\/|&.\t\n\0\ud800é', 'AND', 'OR', 'NOT', ' TO ', 'b', '1', '\\u00', '1/2/03'];
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 14 }), (parts) => {
    try {
      return new QueryParser('f', analyzer).parse(parts.join('')) instanceof Query;
    } catch (error) {
      // As in Lucene, FuzzyQuery's own refusal of a similarity of 1 is not wrapped.
      return error instanceof ParseException || (error as Error).message === 'minimumSimilarity >= 1';
    }
  });
  fc.assert(property, { seed: 7, numRuns: 1500 });
});

test('an override of getFieldQuery with two parameters is called once for each phrase, and keeps the slop', () => {
  const calls: string[] = [];
  class Renaming extends QueryParser {
    protected override getFieldQuery(field: string, text: string) {
      calls.push(text);
      return super.getFieldQuery(`my_${field}`, text);
    }
  }
  expect(new Renaming('f', analyzer).parse('x "y z"~3').toString()).toBe('my_f:x my_f:"y z"~3');
  expect(calls).toEqual(['x', 'y z']);
});

test('the calls of Lucene 1.4 do what their successors do', () => {
  const parser = new QueryParser('f', analyzer);
  expect(QueryParser.parse('x -y', 'f', analyzer).equals(parser.parse('x -y'))).toBe(true);
  parser.setOperator(QueryParser.DEFAULT_OPERATOR_AND);
  parser.setLowercaseWildcardTerms(false);
  expect([parser.getDefaultOperator(), parser.getLowercaseExpandedTerms()]).toEqual([QueryParser.Operator.AND, false]);
  const { NORMAL_FIELD, REQUIRED_FIELD, PROHIBITED_FIELD } = MultiFieldQueryParser;
  const flagged = MultiFieldQueryParser.parse(
    'x',
    ['e', 'f', 'g'],
    [NORMAL_FIELD, REQUIRED_FIELD, PROHIBITED_FIELD],
    analyzer,
  );
  expect(flagged.toString()).toBe('e:x +f:x -g:x');
  expect(MultiFieldQueryParser.parse('x', ['e', 'f'], analyzer).toString()).toBe('e:x f:x');
});
