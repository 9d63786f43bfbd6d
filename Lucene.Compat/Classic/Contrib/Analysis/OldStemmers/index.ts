export { dutch } from './dutch';
export { french } from './french';
export { russian } from './russian';
