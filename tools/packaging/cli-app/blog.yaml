swagger: '2.0'
info: { title: Blog, version: 1.0 }
securityDefinitions:
  token: { type: apiKey, in: header, name: Authorization }
paths:
  /posts/1:
    get:
      operationId: first
      responses:
        200:
          description: The first post
          schema:
            type: object
            properties: { id: { type: integer }, author_id: { type: integer } }
