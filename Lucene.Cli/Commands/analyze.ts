import { CharTermAttribute, OffsetAttribute, PositionIncrementAttribute, TypeAttribute } from '../../Lucene/index';
import { analyzerOption } from '../options';
import type { CommandDefinition } from '../run';
import { type AnalyzerName, ANALYZERS } from '../Schema/analyzers';

interface Token {
  term: string;
  position: number;
  start: number;
  end: number;
  type: string;
}

const EXAMPLES = `
Examples:
  lucene-ts analyze "The heron's nests, 3.5 km away"
  lucene-ts analyze --analyzer english --json "Wading birds"`;

export const define: CommandDefinition = (command, terminal) => {
  command
    .argument('<text...>', 'what to analyze')
    .addOption(analyzerOption('the analyzer').default('standard'))
    .option('--json', 'print the tokens as JSON')
    .addHelpText('after', EXAMPLES)
    .action((words: string[], options: { analyzer: AnalyzerName; json?: boolean }) => {
      const tokens = analyze(options.analyzer, words.join(' '));
      if (options.json) return terminal.json(tokens);
      const rows = tokens.map(({ term, position, start, end, type }) => [position, start, end, type, term]);
      terminal.table(['position', 'start', 'end', 'type', 'term'], rows);
    });
};

function analyze(analyzer: AnalyzerName, text: string): Token[] {
  const stream = ANALYZERS[analyzer]().tokenStream('text', text);
  const term = stream.addAttribute(CharTermAttribute);
  const offset = stream.addAttribute(OffsetAttribute);
  const increment = stream.addAttribute(PositionIncrementAttribute);
  const type = stream.addAttribute(TypeAttribute);
  const tokens: Token[] = [];
  stream.reset();
  for (let position = -1; stream.incrementToken();) {
    position += increment.getPositionIncrement();
    tokens.push({
      term: term.toString(),
      position,
      start: offset.startOffset(),
      end: offset.endOffset(),
      type: type.type(),
    });
  }
  stream.end();
  stream.close();
  return tokens;
}
