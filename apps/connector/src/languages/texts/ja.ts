// Japanese. A model made this translation, and no native speaker has checked it.
import type { Catalogue } from '@trustedlogin-node/ui';
import type { ENGLISH } from '../english.ts';

export const texts: Catalogue<typeof ENGLISH> = {
  needsHttps:
    'ブラウザは HTTPS で読み込んだページでしか暗号化できません。このページは HTTPS ではありません。',
  blankPassphrase: 'パスフレーズを空白だけにすることはできません。',
  alteredKey:
    'このリンクは途中で切れたか、変更されています。# 以降の部分も含めて、全体をコピーしてください。',
  tooLarge: '秘密情報の上限は {most} KB ですが、これは {size} KB あります。何も送信されていません。',
  oldBrowser: 'このブラウザは古いため暗号化できません。新しいブラウザをお使いください。',
  damaged: '保存された秘密情報が破損しています。送信者に新しいリンクを依頼してください。',
  noAnswer: '応答がありません。接続を確認して、もう一度お試しください。',
  address: 'サイトのアドレスを入力してください（例：shop.example.com）。',
  blocked:
    'ブラウザがウィンドウをブロックしました。このページのポップアップを許可して、もう一度お試しください。',
  waiting:
    '開いたウィンドウでアクセスを許可してください。該当するページが表示されない場合は、アドレスとサイトの動作環境を確認してください。',
  paste:
    'もう一方のウィンドウにアクセスキーが表示されている場合は、コピーしてここに貼り付けてください。表示されていない場合は、アドレスを確認してもう一度お試しください。',
  granting: 'アクセスを許可しています…',
  granted: 'アクセスを許可し、キーを入力しました。',
  revoking: 'アクセスを取り消しています…',
  revoked: 'アクセスを取り消しました。',
  failed: 'アクセスは許可されませんでした。',
  revealHeading: '秘密情報が届いています',
  opensOnce: '送信者は {name} です。{when} まで、1 回だけ開けます。',
  opensOften: '送信者は {name} です。{when} まで、何度でも開けます。',
  reveal: '表示する',
  secret: '秘密情報',
  passphrase: 'パスフレーズ',
  copy: 'コピー',
  copied: 'コピーしました',
  copyNow: '今すぐコピーしてください。こちらでは削除済みのため、再表示できません。',
  answerHeading: '秘密情報を送る',
  asks: '{team} の {name} からの依頼です。ブラウザがそのチーム宛てに暗号化し、{when} までに削除されます。',
  askedFor: '依頼内容',
  send: '送信',
  sent: '送信しました。このページは閉じてかまいません。',
  needsScript: '暗号化はブラウザで行うため、このページには JavaScript が必要です。',
  nothingHere: 'ここには何もありません',
  alteredLink:
    'このリンクは途中で切れたか、変更されています。メッセージから全体をコピーするか、送信者に再送を依頼してください。',
  gone: 'このリンクは使用済みか、期限切れか、破棄されています。送信者に新しいリンクを依頼してください。',
  wrongPassphrase: 'パスフレーズが違います。あと {count} 回試せます。',
  lastPassphrase:
    'パスフレーズの誤りが上限に達したため、リンクは破棄されました。送信者に新しいリンクを依頼してください。',
  requestHeading: '{team} にアクセスを許可',
  requestIntro: '許可はご自身のサイトで行います。そこでサポートができることを確認し、期間を選べます。',
  reference: '参照番号',
  site: 'サイトのアドレス',
  platform: '動作環境',
  goToSite: '自分のサイトへ移動',
  contactHeading: 'サポートに問い合わせる',
  sample: 'ベンダーのお問い合わせフォームのサンプルです。どこにも送信されません。',
  grant: 'アクセスを許可',
  accessKey: 'アクセスキー',
  addToForm: 'ご自身のフォームに追加する',
  errorHeading: '処理できませんでした',
  noSuchPage: 'そのページはありません。',
  staleForm:
    'このフォームは期限切れか、別のサイトから送信されたものです。ページを再読み込みして、もう一度お試しください。',
  tooMany: '試行回数が多すぎます。{when}にもう一度お試しください。',
  unreadable: 'リクエストを読み取れませんでした。ページを再読み込みして、もう一度お試しください。',
  ourFault: 'サーバー側で問題が発生しました。しばらくしてから、もう一度お試しください。',
};
