import { answerParent } from '../child.ts'
import { runTurn } from './run-turn.ts'
import { type PostsClient, type WorkloadName, workloads } from './workloads.ts'

const [clientName, workloadName, baseUrl] = process.argv.slice(2) as [string, WorkloadName, string]

// Only this client is loaded, so no other can change its global dispatcher or its compiled code.
const { connect }: { connect: (baseUrl: string) => PostsClient } = await import(`./clients/${clientName}.ts`)
const client = connect(baseUrl)

const workload = workloads[workloadName]
let filled = 0

answerParent(async ({ duration }: { duration: number }) => {
  while (filled < (workload.fill ?? 0)) await workload.call(client, filled++)
  return runTurn(client, workload, duration)
})
