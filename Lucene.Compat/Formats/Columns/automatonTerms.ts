// The terms of a sorted column of Lucene 4.2 to 4.4 are a transducer from each term to its ordinal. Its bytes are read
// backwards. A node is a list of arcs, each a byte of flags, a label and the numbers that the flags announce.
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { readHeader } from '../Files/headers';
import type { Input } from '../Files/Input';
import type { ByteStrings } from './parts';

const ENDS_TERM = 1;
const LAST_ARC = 2;
const TARGET_FOLLOWS = 4;
const NO_TARGET = 8;
const HAS_OUTPUT = 16;
const HAS_FINAL_OUTPUT = 32;
/** In place of the first flags: the arcs are padded to one length. */
const PADDED = 32;
const MAX_TERM_LENGTH = 32766;
const CACHED_NODES = 4096;

interface Arc {
  readonly flags: number;
  readonly label: number;
  readonly output: number;
  readonly finalOutput: number;
  target: number;
}

class Transducer {
  private at = 0;
  private readonly decoded = new Map<number, Arc[]>();

  constructor(
    private readonly input: Input,
    private readonly start: number,
  ) {}

  private readByte(): number {
    return this.input
      .seek(this.start + this.input.file.check('the place of an arc', this.at--, 0, Infinity))
      .readByte();
  }

  private readNumber(): number {
    let value = 0;
    for (let scale = 1, byte = 0x80; byte >= 0x80; scale *= 128) value += ((byte = this.readByte()) & 0x7f) * scale;
    return value;
  }

  private readArc(): Arc {
    const flags = this.readByte();
    return {
      flags,
      label: this.readByte(),
      output: flags & HAS_OUTPUT ? this.readNumber() : 0,
      finalOutput: flags & HAS_FINAL_OUTPUT ? this.readNumber() : 0,
      target: flags & (NO_TARGET | TARGET_FOLLOWS) ? 0 : this.readNumber(),
    };
  }

  private readArcs(node: number): Arc[] {
    const arcs: Arc[] = [];
    this.at = node;
    if (this.readByte() === PADDED) {
      const count = this.input.file.check('a number of arcs', this.readNumber(), 1, 256);
      for (const size = this.readNumber(), first = this.at; arcs.length < count; this.at = first - arcs.length * size) {
        arcs.push(this.readArc());
      }
    } else {
      this.at = node;
      do arcs.push(this.readArc());
      while ((arcs[arcs.length - 1].flags & LAST_ARC) === 0 && arcs.length < 256);
    }
    for (const arc of arcs) if ((arc.flags & (NO_TARGET | TARGET_FOLLOWS)) === TARGET_FOLLOWS) arc.target = this.at;
    return arcs;
  }

  /** The last arc of `node` whose output is at most `wanted`. Outputs grow with the labels. */
  floorArc(node: number, wanted: number): Arc | null {
    let arcs = this.decoded.get(node);
    if (arcs === undefined) {
      if (this.decoded.size === CACHED_NODES) this.decoded.clear();
      this.decoded.set(node, (arcs = this.readArcs(node)));
    }
    for (let i = arcs.length - 1; i >= 0; i--) if (arcs[i].output <= wanted) return arcs[i];
    return null;
  }
}

/** `input` stands on the transducer's header. */
export function automatonTerms(input: Input): ByteStrings {
  const { file } = input;
  file.check('the version of a dictionary', readHeader(input, 'FST', 4), 4, 4);
  file.check('the packing of a dictionary', input.readByte(), 0, 0);
  const hasEmptyTerm = input.readByte() === 1;
  if (hasEmptyTerm) input.skip(input.readVInt());
  input.skip(1);
  const [root, , , , length] = input.readList(5, () => input.readVLong());
  const transducer = new Transducer(input, input.skip(length));
  return (ord) => {
    const labels: number[] = [];
    for (let node = root, left = ord, done = hasEmptyTerm && ord === 0; !done;) {
      const arc = node > 0 && labels.length < MAX_TERM_LENGTH ? transducer.floorArc(node, left) : null;
      if (arc === null) throw file.damage(`a dictionary lacks term ${ord}`);
      labels.push(arc.label);
      left -= arc.output;
      done = (arc.flags & ENDS_TERM) !== 0 && left === arc.finalOutput;
      node = arc.target;
    }
    return new BytesRef(labels);
  };
}
