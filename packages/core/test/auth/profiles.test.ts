import { expect, test } from 'vitest'
import { bearer } from '../../src/index.ts'
import { blog, blogRoute, connect } from '../support/blog.ts'

test.each(['admin', false] as const)(
  'new credentials replace an earlier $with({ auth: %s })',
  async (auth) => {
    const { server, client } = await connect(blog, blogRoute, {
      auth: { default: bearer('app'), admin: bearer('root') },
    })
    const user = client.$with({ auth }).$with({ auth: bearer('ann') })
    await user.me()
    await user.stats()
    expect(server.requests.map(({ headers }) => headers.authorization)).toEqual(['Bearer ann', undefined])
  },
)
