import { defineLoweringsLater } from '../../../../Lucene/Remote/Lowering';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- only a program that uses a cluster needs them
defineLoweringsLater(() => require('./lowerings').defineLowerings());
