import { fork } from 'node:child_process'

/** A script in a process of its own, which answers one question at a time. */
export interface Child<Question, Answer> {
  ask(question: Question): Promise<Answer>
  stop(): void
}

export function startChild<Question extends object | string, Answer>(
  script: URL,
  args: readonly string[] = [],
  nodeFlags: readonly string[] = [],
): Child<Question, Answer> {
  const child = fork(script, args, { execArgv: [...process.execArgv, ...nodeFlags] })
  const ended = new Promise<never>((_, reject) => {
    child.on('error', reject)
    child.once('exit', (code, signal) =>
      reject(new Error(`${[script, ...args].join(' ')} ended: ${code ?? signal}`)),
    )
  })
  // An end matters only to whoever waits for an answer.
  ended.catch(() => {})
  return {
    ask(question) {
      const answer = new Promise<Answer>((resolve) => child.once('message', resolve))
      child.send(question)
      return Promise.race([answer, ended])
    },
    stop: () => void child.kill(),
  }
}

/** Asks a new process one question, so that the answer owes nothing to an earlier one. */
export async function askOnce<Question extends object, Answer>(
  script: URL,
  question: Question,
  nodeFlags: readonly string[] = [],
): Promise<Answer> {
  const child = startChild<Question, Answer>(script, [], nodeFlags)
  try {
    return await child.ask(question)
  } finally {
    child.stop()
  }
}

/** The child's side. A failed answer ends the process, and so does the loss of its parent. */
export function answerParent<Question, Answer>(
  answer: (question: Question) => Answer | Promise<Answer>,
): void {
  process.on('disconnect', () => process.exit())
  process.on('message', (question: Question) => {
    void Promise.resolve(answer(question)).then((result) => process.send!(result))
  })
}
