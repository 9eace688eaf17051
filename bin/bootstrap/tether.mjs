// Runs a command, and ends it with all its children when standard input closes. The system closes that pipe however
// the parent dies, so not even `kill -9` leaves Maven's JVM or a compiler behind.
import { spawn, spawnSync } from 'node:child_process';

const [command = '', ...args] = process.argv.slice(2);
/** @type {import('node:child_process').SpawnOptions} */
const options = { stdio: ['ignore', 'inherit', 'inherit'], windowsHide: true };

// Windows runs a batch file, such as mvn.cmd, only through its shell.
const child = /\.(cmd|bat)$/i.test(command)
  ? spawn([command, ...args].map((word) => `"${word}"`).join(' '), { ...options, shell: true })
  : spawn(command, args, options);

child.on('error', (error) => {
  console.error(error.message);
  process.exit(127);
});
child.on('exit', (code) => process.exit(code ?? 1));

process.stdin.resume().on('close', () => {
  if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
  else process.kill(-process.pid, 'SIGTERM');
});
