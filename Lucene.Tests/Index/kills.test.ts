import { killRepeatedly } from './Model/killRepeatedly';
import { temporaryFolders } from './Model/support';

const newFolder = temporaryFolders();

test('a killed writer loses no acknowledged commit and leaves no lock', () => killRepeatedly(newFolder(), 1, 2));
