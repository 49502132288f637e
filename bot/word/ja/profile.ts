/** The desk's profile. */
export const profile = {
  firstRun: 'はじめに、窓口の設定をしてください。自社の名前と取り扱いを登録すると、それに合わせて回答します。',
  field: {
    supplier: '事業者名',
    fuels: '取り扱い',
    phone: '窓口の電話番号',
    hours: '受付時間',
    leakPhone: 'ガス漏れ・緊急の電話番号',
    handOffChannel: '相談を受けるチャンネル',
    signature: '署名',
  },
  hint: {
    supplier: (names: string): string => `新しい事業者も登録できます。料金表があるのは: ${names}`,
    hours: '例: 平日9時〜17時',
    leakPhone: '緊急の案内に表示します。',
    handOffChannel: 'そのチャンネルで /invite @nebiki を実行してください。空欄なら、管理者にDMで届きます。',
    signature: 'お客さま宛ての文面の末尾に入ります。',
  },
  fuels: { 'gas,electricity': 'ガスと電気', gas: 'ガスのみ', electricity: '電気のみ' },
  badSupplier: '会社の名前を入力してください。',
  settingWins: (name: string): string =>
    `サーバーの設定 NEBIKI_SUPPLIER が優先されるため、回答には「${name}」を使います。`,
};
