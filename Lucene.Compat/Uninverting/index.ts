export { FieldCache } from './FieldCache';
export { UninvertingReader } from './UninvertingReader';
