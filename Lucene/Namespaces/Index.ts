export * from '../Index';
export { FilteredTermsEnum, SingleTermsEnum } from '../Search/MultiTerm';
