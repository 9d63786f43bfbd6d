export * from '../Index';
export { FieldInvertState } from '../Index/Inverter/FieldInvertState';
export { FilteredTermsEnum, SingleTermsEnum } from '../Search/MultiTerm';
