import type { ReactNode } from "react";
import { Chat } from "./chat.tsx";

export default async function Page({
  searchParams,
}: {
  searchParams: Promise<{ session?: string | string[] }>;
}): Promise<ReactNode> {
  const { session } = await searchParams;
  return (
    <main>
      <h1>Millrace in Next.js</h1>
      <Chat sessionId={[session].flat()[0]} />
    </main>
  );
}
