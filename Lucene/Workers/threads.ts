import type * as MainSide from './mainSide';

/** All that needs Node's threads. It loads on first use, and a bundle for browsers can leave it out. */
export function threads(): typeof MainSide {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('./mainSide') as typeof MainSide;
}
