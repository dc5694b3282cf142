import { onTestFinished } from 'vitest'
import { startDemo } from '../src/start-demo.ts'

/** A fresh demo for one test, with the requests that reach its upstream API. */
export async function runDemo() {
  const upstreamRequests: string[] = []
  const demo = await startDemo(0, { onRequest: (line) => upstreamRequests.push(line) })
  onTestFinished(() => demo.stop())
  return { ...demo, upstreamRequests }
}
