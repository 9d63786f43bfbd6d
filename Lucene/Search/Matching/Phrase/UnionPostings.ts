import { PostingsEnum } from '../../../Codecs/Api/PostingsEnum';
import { Union } from '../../Bulk/Union';

/** The postings of several terms as those of one: each document with all their positions, in order. */
export class UnionPostings extends PostingsEnum {
  private readonly union: Union;
  private positions: number[] = [];
  private positionsDoc = -1;
  private taken = 0;

  /** The postings must be unused. */
  constructor(private readonly all: readonly PostingsEnum[]) {
    super();
    this.union = new Union(all);
  }

  docID(): number {
    return this.union.docID();
  }

  nextDoc(): number {
    return this.union.nextDoc();
  }

  advance(target: number): number {
    return this.union.advance(target);
  }

  cost(): number {
    return this.union.cost();
  }

  freq(): number {
    let freq = 0;
    for (const i of this.union.onCurrentDoc()) freq += this.all[i].freq();
    return freq;
  }

  nextPosition(): number {
    if (this.positionsDoc !== this.docID()) {
      const members = this.union.onCurrentDoc();
      this.positions = [];
      for (const i of members)
        for (let left = this.all[i].freq(); left > 0; left--) this.positions.push(this.all[i].nextPosition());
      if (members.length > 1) this.positions.sort((a, b) => a - b);
      this.positionsDoc = this.docID();
      this.taken = 0;
    }
    return this.positions[this.taken++];
  }

  startOffset(): number {
    return -1;
  }

  endOffset(): number {
    return -1;
  }

  getPayload(): null {
    return null;
  }
}
