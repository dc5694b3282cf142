import { defineApi, entity, resource } from '@restwright/core'
import { postFields } from './posts.ts'

export const blog = defineApi({
  name: 'blog',
  resources: { posts: resource({ path: '/posts', entity: entity({ name: 'Post', fields: postFields }) }) },
})
