import { writeFile } from 'node:fs/promises';
import { dictionary } from '@zxcvbn-ts/language-common';

// The host refuses shorter ones for their length.
const SHORTEST = 8;

/** @param {string} file */
export async function writeCommonPasswords(file) {
  const passwords = dictionary['passwords-common'].filter((password) => password.length >= SHORTEST);
  await writeFile(file, passwords.join('\n').toLowerCase());
}
