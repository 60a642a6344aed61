// Runs `npm ci` unless node_modules already holds what the lock file asks for.
import { execSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync } from 'node:fs';

const wanted = 'package-lock.json';
const installed = 'node_modules/.installed-lock.json';

if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(wanted))) {
  execSync('npm ci --include=dev', { stdio: 'inherit' });
  copyFileSync(wanted, installed);
}
