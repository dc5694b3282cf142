import { startDemo } from './start-demo.ts'

const PORT_PROBLEMS: Record<string, string> = {
  EADDRINUSE: 'is already in use',
  EACCES: 'is not open to this user',
}

function exitWith(problem: string): never {
  console.error(`${problem} Choose another, as in: PORT=4321 npm start`)
  process.exit(1)
}

const port = process.env.PORT?.trim() || '3000'
if (!/^\d+$/.test(port) || Number(port) > 65_535)
  exitWith(`PORT must be a number up to 65535, not "${port}".`)

const demo = await startDemo(Number(port)).catch((error: NodeJS.ErrnoException) => {
  const problem = PORT_PROBLEMS[error.code ?? '']
  if (problem === undefined) throw error
  return exitWith(`Port ${port} ${problem}.`)
})

// One Ctrl-C can arrive several times, as each tool above this process passes it on.
let stopping: Promise<void> | undefined
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => {
    stopping ??= demo.stop()
  })
}

console.log(`The blog editor is at ${demo.url} (Ctrl-C stops it)`)
