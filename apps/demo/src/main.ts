import { startDemo } from './start-demo.ts'

const PORT_PROBLEMS: Record<string, string> = {
  EADDRINUSE: 'is already in use',
  EACCES: 'is not open to this user',
}

function exitWith(problem: string): never {
  console.error(`${problem} Choose another, as in: PORT=4321 npm start`)
  process.exit(1)
}

const redisUrl = process.env.REDIS_URL?.trim() || undefined
if (redisUrl !== undefined && !(/^rediss?:\/\//.test(redisUrl) && URL.canParse(redisUrl))) {
  console.error('REDIS_URL must be a Redis URL, as in: REDIS_URL=redis://localhost:6379 npm start')
  process.exit(1)
}

const port = process.env.PORT?.trim() || '3000'
const highestPort = redisUrl === undefined ? 65_535 : 65_534
if (!/^\d+$/.test(port) || Number(port) > highestPort)
  exitWith(`PORT must be a number up to ${highestPort}, not "${port}".`)

const demo = await startDemo(Number(port), { redisUrl }).catch((error: { code?: string; port?: number }) => {
  const problem = PORT_PROBLEMS[error.code ?? '']
  if (problem === undefined) throw error
  return exitWith(`Port ${error.port ?? port} ${problem}.`)
})

// One Ctrl-C can arrive several times, as each tool above this process passes it on.
let stopping: Promise<void> | undefined
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => {
    stopping ??= demo.stop()
  })
}

console.log(
  demo.secondUrl === undefined
    ? `The blog editor is at ${demo.url} (Ctrl-C stops it)`
    : `Two instances of the blog editor are at ${demo.url} and ${demo.secondUrl} (Ctrl-C stops them)`,
)
