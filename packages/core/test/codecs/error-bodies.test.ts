import { expect, it } from 'vitest'
import { blog, connect } from '../support/blog.ts'
import { failureOf } from '../support/server.ts'

async function refusedWith(text) {
  const { client } = await connect(blog, (_, response) =>
    response.writeHead(400, { 'content-type': 'application/json' }).end(text),
  )
  return failureOf(client.posts.get(7))
}

it.each([
  [{ errors: ['No such plan'] }, undefined],
  [{ code: -1121, msg: 'No such plan' }, '-1121'],
  [{ Code: 'NoPlan', Message: 'No such plan' }, 'NoPlan'],
  [{ errorCode: 'NoPlan', errorMessage: 'No such plan' }, 'NoPlan'],
  [{ error_code: 'NoPlan', error_message: 'No such plan' }, 'NoPlan'],
  [[{ errorCode: 'NoPlan', message: 'No such plan' }], 'NoPlan'],
])('reads the message and the code of %j', async (body, apiCode) => {
  expect(await refusedWith(JSON.stringify(body))).toMatchObject({ apiCode, apiMessage: 'No such plan' })
})

it.each([
  ['{"errors":', '}'],
  ['{"error":', '}'],
  ['[', ']'],
  ['[{"children":', '}]'],
])('still gives the HttpError for a body of %s nested without end', async (open, close) => {
  const error = await refusedWith(`${open.repeat(20_000)}[]${close.repeat(20_000)}`)
  expect(error).toMatchObject({ name: 'BadRequestError', fieldErrors: {} })
})
