import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc') as () => void

/** The bytes that survive a full collection. */
export function liveHeap(): number {
  collectGarbage()
  return process.memoryUsage().heapUsed
}
