export { createClient } from '@restwright/core'
export { blog } from './blog.ts'
