export { crm as people } from '../blog.ts'

export const seed = { users: [{ name: 'Ann' }], posts: [{ title: 'Hello', authorId: 1 }] }
