import { answerParent } from '../child.ts'
import { listen } from './listen.ts'
import { type ServerName, servers } from './servers.ts'

export interface ServerUsage {
  readonly url: string
  /** Microseconds so far, of all the process's threads. */
  readonly cpu: number
}

const [name, api] = process.argv.slice(2) as [ServerName, string]
const url = servers[name](api).then(listen)

answerParent(async (): Promise<ServerUsage> => {
  const { user, system } = process.cpuUsage()
  return { url: await url, cpu: user + system }
})
