import { requestScope } from "../../../services/container";
import { Visit } from "../../../services/visit";

export async function GET() {
  const scope = await requestScope();
  return new Response(await scope.resolve(Visit).describe());
}
