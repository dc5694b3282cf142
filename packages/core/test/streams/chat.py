import asyncio
import json

from fastapi import Body, FastAPI
from fastapi.responses import StreamingResponse

app = FastAPI()
state = {"open": 0}


@app.post("/chat")
def chat(prompt: str = Body(embed=True)):
    async def words():
        state["open"] += 1
        try:
            for word in prompt.split():
                if word == "crash":
                    raise RuntimeError("the model fell over")
                if word == "hang":
                    await asyncio.Event().wait()
                yield f"data: {json.dumps({'delta_text': word}, ensure_ascii=False)}\r\n\r\n"
            yield "data: [DONE]\r\n\r\n"
        finally:
            state["open"] -= 1

    return StreamingResponse(words(), media_type="text/event-stream")


@app.get("/open")
def open_streams():
    return state["open"]
