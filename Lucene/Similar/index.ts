export { MoreLikeThis } from './MoreLikeThis';
export { type IdfSource, MoreLikeThisBase } from './MoreLikeThisBase';
