import { onTestFinished } from 'vitest'
import { startDemo } from '../src/start-demo.ts'

/** A fresh demo for one test, with the requests that reach its upstream API. */
export async function runDemo(redisUrl?: string) {
  const upstreamRequests: string[] = []
  const demo = await startDemo(0, { redisUrl, onRequest: (line) => upstreamRequests.push(line) })
  onTestFinished(() => demo.stop())
  return { ...demo, upstreamRequests }
}
