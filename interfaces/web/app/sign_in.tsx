import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isRefusal, needsToken, send } from "./api/client";
import { say } from "./language";
import { mayLeave } from "./loads/opening";
import { show } from "./navigation";
import { attempt } from "./notices";

export async function signOut(): Promise<void> {
  if (!(await mayLeave())) return;
  await send("DELETE", "session");
  show(undefined, "start");
  // Nothing of the office's stays in the page.
  location.reload();
}

export function SignIn({ onSignIn }: { onSignIn: () => Promise<void> }): JSX.Element {
  const [token, setToken] = useState("");
  const [isWrong, setWrong] = useState(false);
  const signIn = async (): Promise<void> => {
    try {
      // A header cannot carry other letters, and no token has any.
      const headers = { Authorization: `Bearer ${token.trim().replace(/[^ -~]/g, "?")}` };
      await send("POST", "session", undefined, { headers });
    } catch (error) {
      if (!isRefusal(error, 401)) throw error;
      setWrong(true);
      return;
    }
    needsToken.value = false;
    await onSignIn();
  };
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    attempt(signIn());
  };
  return (
    <main class="narrow">
      <form class="card fields" onSubmit={onSubmit}>
        <input hidden autocomplete="username" value="estiva" />
        <label>
          {say("The office's token", "O token do escritório")}
          <input
            type="password"
            autocomplete="current-password"
            required
            autofocus
            value={token}
            aria-invalid={isWrong}
            onInput={(event) => setToken(event.currentTarget.value)}
          />
        </label>
        <p class="hint" role="status">
          {isWrong
            ? say("That is not the token.", "Esse não é o token.")
            : say(
                "Whoever set up this server has it. This browser then remembers it.",
                "Quem instalou este servidor o tem. Depois, este navegador se lembra dele.",
              )}
        </p>
        <button class="primary">{say("Enter", "Entrar")}</button>
      </form>
    </main>
  );
}
