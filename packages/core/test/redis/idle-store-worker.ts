import KeyvRedis from '@keyv/redis'
import { Keyv } from 'keyv'
import { createClient, defineApi } from '../../src/index.ts'
import { clientCredentials } from '../../src/oauth.ts'
import { serve, workerArgs } from '../support/serve.ts'

const adapter = new KeyvRedis(workerArgs.url)
const store = new Keyv(adapter)
const baseUrl = 'http://127.0.0.1'

if (workerArgs.use.includes('token')) {
  clientCredentials({ tokenUrl: baseUrl, clientId: 'id', clientSecret: 'secret', store })
} else {
  await createClient(defineApi({ name: 'shop', endpoints: {} }), { baseUrl, cache: { store } }).$close()
}
await store.set('connected', 'yes', 60_000)

serve({ isConnected: () => adapter.client.isReady })
