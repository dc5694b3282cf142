import type { INestApplication } from '@nestjs/common'
import { getApiToken } from '@restwright/nest'
import type { Request, Response } from 'express'
import { blog } from '../../blog.ts'
import { type Command, MODES } from '../messages.ts'
import type { Board } from './board.ts'
import { watchClient } from './watch-client.ts'

const COMMANDS = new Map<string, Command>([
  ...MODES.map((mode): [string, Command] => [`/mode/${mode}`, { type: 'mode', mode }]),
  ['/revoke', { type: 'revoke' }],
  ['/clear', { type: 'clear' }],
])

/** Adds the panel's routes from outside, so that the app's own module knows nothing of them. */
export function attachPanel(app: INestApplication, board: Board): void {
  watchClient(app.get(getApiToken(blog)), board)
  app.use('/panel', ({ method, path }: Request, response: Response, next: () => void) => {
    if (method === 'GET' && path === '/events') return stream(board, response)
    // PUT, which a page on another site cannot send.
    const command = method === 'PUT' && COMMANDS.get(path)
    if (!command) return next()
    board.publish(command)
    response.status(204).end()
  })
}

function stream(board: Board, response: Response): void {
  response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
  response.write(`event: state\ndata: ${JSON.stringify(board.state)}\n\n`)
  const unsubscribe = board.subscribe((message) => response.write(`data: ${JSON.stringify(message)}\n\n`))
  response.on('close', unsubscribe)
}
