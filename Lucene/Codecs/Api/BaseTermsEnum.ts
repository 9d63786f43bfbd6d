import { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import type { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException, UnsupportedOperationException } from '../../Util/Exceptions';
import type { ImpactsEnum } from './ImpactsEnum';
import { SlowImpactsEnum } from './SlowImpactsEnum';
import { TermsEnum } from './TermsEnum';
import { TermState } from './TermState';

class BlankTermState extends TermState {
  copyFrom(): void {
    // There is nothing to copy: seeking by this state searches for the term again.
  }
}

/** A `TermsEnum` that builds exact seeks on `seekCeil`, has no ordinals, and gives no useful impacts. */
export abstract class BaseTermsEnum extends TermsEnum {
  #attributes: AttributeSource | null = null;

  seekExact(target: BytesRef | number, state?: TermState): boolean {
    if (typeof target === 'number') throw withoutOrdinals();
    const found = this.seekCeil(target) === TermsEnum.SeekStatus.FOUND;
    if (!found && state != null) throw new IllegalArgumentException(`term=${target.toString()} does not exist`);
    return found;
  }

  ord(): number {
    throw withoutOrdinals();
  }

  impacts(flags: number): ImpactsEnum {
    return new SlowImpactsEnum(this.postings(null, flags));
  }

  termState(): TermState {
    return new BlankTermState();
  }

  attributes(): AttributeSource {
    return (this.#attributes ??= new AttributeSource());
  }
}

function withoutOrdinals(): Error {
  return new UnsupportedOperationException('these terms have no ordinals');
}
