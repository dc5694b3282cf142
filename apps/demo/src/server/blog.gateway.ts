import { Controller } from '@nestjs/common'
import { Gateway } from '@restwright/nest'
import { blog } from '../blog.ts'

/** The demo has no sign-in and listens on loopback only. Anywhere else, add `@UseGuards(...)` here. */
@Controller('api/blog')
export class BlogGateway extends Gateway(blog, {
  expose: {
    posts: ['list', 'get', 'create', 'update', 'delete'],
    comments: ['list', 'create'],
    authors: ['list', 'get'],
  },
  live: true,
}) {}
