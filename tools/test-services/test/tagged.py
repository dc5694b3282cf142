from fastapi import FastAPI, Response

app = FastAPI()


@app.get("/items/{number}")
def item(number: int, response: Response):
    response.headers["etag"] = '"v1"'
    return {"number": number}
