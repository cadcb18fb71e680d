import { randomBytes } from "node:crypto";

export function generatePassword(): string {
  return randomBytes(12).toString("hex");
}

export function showPassword(password: string): void {
  console.log(`\n  Username: root\n  Password: ${password}\n\nKeep the password: it is shown only now.`);
}
