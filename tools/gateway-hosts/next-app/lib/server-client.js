import { bearer, createClient } from '@restwright/core'
import { blog } from './blog.js'

export const serverClient = createClient(blog, {
  baseUrl: process.env.BLOG_URL,
  auth: bearer('server-token'),
})
