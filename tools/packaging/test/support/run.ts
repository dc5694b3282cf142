import { execFile } from 'node:child_process'

/** Resolves with a program's output, and rejects with all of it when the program fails. */
export function run(program: string, args: string[], cwd: string, env = process.env) {
  return new Promise<string>((resolve, reject) => {
    execFile(program, args, { cwd, env, maxBuffer: 2 ** 26, timeout: 280_000 }, (error, stdout, stderr) => {
      if (error)
        reject(new Error(`${program} ${args.join(' ')} failed:\n${stdout}\n${stderr}`, { cause: error.code }))
      else resolve(stdout)
    })
  })
}
