export { MoreLikeThis } from './MoreLikeThis';
export { type IdfSource, MoreLikeThisBase } from './MoreLikeThisBase';
export type { LikeText } from './LikeText';
export { MoreLikeThisQuery } from './MoreLikeThisQuery';
