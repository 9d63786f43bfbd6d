import { Field } from '../../Documents/Field';
import type { ByteArrayLike } from '../../Util/Arrays';
import { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { NumericUtils } from '../../Util/NumericUtils';
import type { Query } from '../Query';
import { ADDRESSES, isIPv4 } from './Addresses';
import { packValue, pointType, valuesOf } from './NumberKinds';
import { cannotChange, packedRangeQuery, pointRangeQuery, pointSetQuery } from './pointHelpers';

/** An IPv4 or IPv6 address as a point. Where Java takes an `InetAddress`, this takes the address as text. */
export class InetAddressPoint extends Field {
  /** The size of an address in the index. */
  static readonly BYTES: number = 16;
  /** The least address. */
  static readonly MIN_VALUE: string = '0:0:0:0:0:0:0:0';
  /** The greatest address. */
  static readonly MAX_VALUE: string = 'ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff';

  /** A field with one address. */
  constructor(name: string, point: string) {
    super(name, InetAddressPoint.encode(point), pointType(1, 16));
  }

  /** The bytes of an address in the index. */
  static encode(value: string): Uint8Array {
    return packValue(ADDRESSES, value);
  }

  /** The reverse of `encode`. */
  static decode(value: ByteArrayLike): string {
    return ADDRESSES.decode(value, 0);
  }

  /** The address after this one. */
  static nextUp(address: string): string {
    const bytes = InetAddressPoint.encode(address);
    if (NumericUtils.nextUp(bytes)) return InetAddressPoint.decode(bytes);
    throw new IllegalArgumentException(`Overflow: there is no greater InetAddress than ${address}`);
  }

  /** The address before this one. */
  static nextDown(address: string): string {
    const bytes = InetAddressPoint.encode(address);
    if (NumericUtils.nextDown(bytes)) return InetAddressPoint.decode(bytes);
    throw new IllegalArgumentException(`Underflow: there is no smaller InetAddress than ${address}`);
  }

  /** Matches one address. */
  static newExactQuery(field: string, value: string): Query {
    return pointRangeQuery(ADDRESSES, field, value, value);
  }

  /** Matches a network: the addresses that share their first `prefixLength` bits with `value`. */
  static newPrefixQuery(field: string, value: string, prefixLength: number): Query {
    const lower = InetAddressPoint.encode(value);
    const upper = lower.slice();
    const bits = isIPv4(lower) ? 32 : 128;
    if (!(prefixLength >= 0 && prefixLength <= bits && Number.isInteger(prefixLength))) {
      throw new IllegalArgumentException(
        `illegal prefixLength '${prefixLength}'. Must be 0-32 for IPv4 ranges, 0-128 for IPv6 ranges`,
      );
    }
    for (let bit = 128 - bits + prefixLength; bit < 128; bit++) {
      lower[bit >> 3] &= ~(0x80 >> (bit & 7));
      upper[bit >> 3] |= 0x80 >> (bit & 7);
    }
    return packedRangeQuery(ADDRESSES, field, lower, upper);
  }

  /** Matches a range of addresses, bounds included. */
  static newRangeQuery(field: string, lowerValue: string, upperValue: string): Query {
    return pointRangeQuery(ADDRESSES, field, lowerValue, upperValue);
  }

  /** Matches any of several addresses. */
  static newSetQuery(field: string, ...values: (string | readonly string[])[]): Query {
    return pointSetQuery(ADDRESSES, field, valuesOf<string>(values));
  }

  /** Replaces the address. */
  setInetAddressValue(value: string): void {
    this.fieldsData = new BytesRef(InetAddressPoint.encode(value));
  }

  /** Always throws: use `setInetAddressValue`. */
  override setBytesValue(_value: BytesRef | ByteArrayLike): void {
    throw cannotChange('InetAddress', 'BytesRef');
  }

  override toString(): string {
    const address = InetAddressPoint.decode((this.fieldsData as BytesRef).bytes);
    return `${this.constructor.name} <${this.name()}:${address.includes(':') ? `[${address}]` : address}>`;
  }
}
