// A mail archive, as a Lucene 1.4 program would write it. Only the syntax has changed from Java.
import {
  Analyzer,
  BitSet,
  DateField,
  DefaultSimilarity,
  Document,
  Field,
  Filter,
  HitCollector,
  IndexReader,
  IndexSearcher,
  IndexWriter,
  LowerCaseTokenizer,
  QueryParser,
  type Reader,
  Sort,
  SortComparator,
  SortField,
  StopAnalyzer,
  StopFilter,
  Term,
  Token,
  TokenFilter,
  type TokenStream,
} from 'lucene-ts/compat';

export interface Mail {
  id: string;
  from: string;
  sent: Date;
  priority: string;
  subject: string;
  body: string;
}

/** Drops the final s of plurals. */
class SingularFilter extends TokenFilter {
  override next(): Token | null {
    const token = this.input.next();
    if (token === null || !/[^s]s$/.test(token.termText())) return token;
    return new Token(token.termText().slice(0, -1), token.startOffset(), token.endOffset());
  }
}

class MailAnalyzer extends Analyzer {
  tokenStream(_fieldName: string, reader: Reader): TokenStream {
    return new SingularFilter(new StopFilter(new LowerCaseTokenizer(reader), StopAnalyzer.ENGLISH_STOP_WORDS));
  }
}

/** A mail that quotes a whole thread should not lose for its length. */
class MailSimilarity extends DefaultSimilarity {
  override lengthNorm(fieldName: string, numTerms: number): number {
    return fieldName === 'body' ? 1 : super.lengthNorm(fieldName, numTerms);
  }
}

class PriorityComparator extends SortComparator<number> {
  protected getComparable(termText: string): number {
    return ['high', 'normal', 'low'].indexOf(termText);
  }
}

class SenderFilter extends Filter {
  constructor(private readonly sender: string) {
    super();
  }

  override bits(reader: IndexReader): BitSet {
    const bits = new BitSet(reader.maxDoc());
    const docs = reader.termDocs(new Term('from', this.sender));
    while (docs.next()) bits.set(docs.doc());
    docs.close();
    return bits;
  }
}

export class MailArchive {
  private readonly analyzer = new MailAnalyzer();

  constructor(private readonly path: string) {}

  add(mails: Mail[]): void {
    const writer = new IndexWriter(this.path, this.analyzer, !IndexReader.indexExists(this.path));
    writer.setSimilarity(new MailSimilarity());
    writer.mergeFactor = 20;
    for (const mail of mails) {
      const doc = new Document();
      doc.add(Field.Keyword('id', mail.id));
      doc.add(Field.Keyword('from', mail.from));
      doc.add(Field.Keyword('priority', mail.priority));
      doc.add(Field.Keyword('sent', DateField.dateToString(mail.sent)));
      doc.add(Field.Text('subject', mail.subject));
      doc.add(Field.UnStored('body', mail.body));
      writer.addDocument(doc);
    }
    writer.optimize();
    writer.close();
  }

  remove(id: string): number {
    const reader = IndexReader.open(this.path);
    try {
      return reader.delete(new Term('id', id));
    } finally {
      reader.close();
    }
  }

  /** The ids of the matching mails: the best first, or the most urgent and then the newest. */
  find(text: string, options: { from?: string; byPriority?: boolean } = {}): string[] {
    const searcher = this.openSearcher();
    const query = QueryParser.parse(text, 'body', this.analyzer);
    const filter = options.from === undefined ? null : new SenderFilter(options.from);
    const urgent = new Sort([
      new SortField('priority', new PriorityComparator()),
      new SortField('sent', SortField.STRING, true),
    ]);
    const hits = options.byPriority ? searcher.search(query, filter, urgent) : searcher.search(query, filter);
    const ids: string[] = [];
    for (let i = 0; i < hits.length(); i++) ids.push(hits.doc(i).get('id') ?? '');
    searcher.close();
    return ids;
  }

  /** How many of the matching mails each person sent. */
  countBySender(text: string): Map<string, number> {
    const searcher = this.openSearcher();
    const counts = new Map<string, number>();
    searcher.search(
      QueryParser.parse(text, 'body', this.analyzer),
      new (class extends HitCollector {
        collect(doc: number): void {
          const sender = searcher.doc(doc).get('from') ?? '';
          counts.set(sender, (counts.get(sender) ?? 0) + 1);
        }
      })(),
    );
    searcher.close();
    return counts;
  }

  private openSearcher(): IndexSearcher {
    const searcher = new IndexSearcher(this.path);
    searcher.setSimilarity(new MailSimilarity());
    return searcher;
  }
}
